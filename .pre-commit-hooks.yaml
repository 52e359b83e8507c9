- id: swapdiff-summary
  name: swapdiff summary
  description: Prints what the commit moves, inserts and deletes. Needs git-swapdiff in PATH.
  entry: git-hooks/pre-commit
  language: script
  pass_filenames: false
  always_run: true
  verbose: true
  # pre-commit 3.2 renamed this stage, and still accepts the name that earlier versions need.
  stages: [commit]
