"""The checks of the audit. docs/audit.md gives the rule of each."""
