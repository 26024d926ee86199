"""JSON that any parser accepts."""

import json
import math
from dataclasses import is_dataclass


def json_text(content: object) -> str:
    """Strict JSON: dataclasses become objects, and NaN becomes null."""

    def strict(value: object) -> object:
        if is_dataclass(value):
            return strict(vars(value))
        if isinstance(value, dict):
            return {key: strict(item) for key, item in value.items()}
        if isinstance(value, list | tuple):
            return [strict(item) for item in value]
        return None if isinstance(value, float) and not math.isfinite(value) else value

    return json.dumps(strict(content), indent=1, ensure_ascii=False) + "\n"
