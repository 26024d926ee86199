"""One Pandoc that stays for page after page, since starting it takes as long as a page does."""

import atexit
import json
import os
import subprocess
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path

from gmice_atlas.files.installed import PANDOC

# Follows only the options that `embedded.py` gives it. A line of JSON comes in, and one goes out.
_LUA = r"""
local abbreviations = {}
for word in pandoc.pipe(os.getenv("PANDOC"), {"--print-default-data-file=abbreviations"}, ""):gmatch("%S+") do
  abbreviations[word] = true
end

local function text_of(path)
  return (pandoc.system.read_file(path):gsub("^\u{feff}", ""):gsub("\r", ""))
end

local function convert(options)
  FORMAT = options.to
  options.variables.sourcefile = options["input-files"][1]
  for _, path in ipairs(options["include-before-body"]) do
    options.variables["include-before"] = text_of(path)
  end
  local text = text_of(options.variables.sourcefile)
  local document = pandoc.read(text, options.from, {standalone = true, abbreviations = abbreviations})
  for key, value in pairs(options.metadata) do document.meta[key] = value.c end
  for _, filter in ipairs(options.filters) do
    document = filter.path and pandoc.utils.run_lua_filter(document, filter.path) or pandoc.utils.citeproc(document)
  end
  return pandoc.write(document, options.to, {
    html_math_method = options["html-math-method"],
    table_of_contents = options["table-of-contents"],
    template = pandoc.template.compile(text_of(options.template)),
    toc_depth = options["toc-depth"],
    variables = options.variables,
    wrap_text = options.wrap,
  })
end

for line in io.lines() do
  local job = pandoc.json.decode(line)
  local options = pandoc.cli.parse_options(job.arguments)
  print(pandoc.json.encode(pandoc.system.with_working_directory(job.folder, function() return convert(options) end)))
  io.stdout:flush()
end
"""


@cache
def _process() -> "subprocess.Popen[bytes]":
    """It ends on an error, or when its input closes, as it does with this process."""
    command = [str(PANDOC), "+RTS", "-A4m", "-O32m", "-RTS", "lua", "-E", "-e", _LUA]
    pipe, environment = subprocess.PIPE, os.environ | {"LC_ALL": "C.UTF-8", "PANDOC": str(PANDOC)}
    return subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=environment)


@atexit.register
def _stop() -> None:
    if _process.cache_info().currsize:
        process = _process()
        _process.cache_clear()
        process.kill()
        process.communicate()


def converted(folder: Path, arguments: Sequence[str]) -> bytes | None:
    """What Pandoc prints when it is run in `folder` with these arguments, or None if it fails."""
    process, answer = _process(), None
    assert process.stdin and process.stdout
    try:
        with suppress(OSError, ValueError):
            # Pandoc takes paths as UTF-8, whatever this process's locale.
            job = {"folder": os.fsencode(folder.absolute()).decode(), "arguments": arguments}
            process.stdin.write(json.dumps(job).encode() + b"\n")
            process.stdin.flush()
            answer = str(json.loads(process.stdout.readline())).encode()
    finally:
        # After an interruption too, or the next page would get this one's answer.
        if answer is None:
            _stop()
    return answer
