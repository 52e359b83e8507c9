- id: swapdiff-summary
  name: swapdiff summary
  description: Prints what the commit moves, inserts and deletes. Needs git-swapdiff in PATH.
  entry: git-hooks/pre-commit
  language: script
  pass_filenames: false
  always_run: true
  verbose: true
  # It names no stage: pre-commit before 3.2 refuses `pre-commit`, and 4 warns of `commit`.
