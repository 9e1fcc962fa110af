# Both check the whole project, since an edit to one file can bring out a finding in another.
- id: borrowcheck
  name: BorrowCheck
  description: Fails on the errors that the commit brings in.
  entry: borrowcheck check --since HEAD
  language: script
  types: [java]
  pass_filenames: false
- id: borrowcheck-all
  name: BorrowCheck (all findings)
  description: Fails on every error that the baseline does not accept.
  entry: borrowcheck check
  language: script
  types: [java]
  pass_filenames: false
