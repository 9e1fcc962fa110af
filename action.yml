name: BorrowCheck
description: Annotates the aliasing bugs that a change brings into Java code.
branding:
  icon: lock
  color: orange

inputs:
  path:
    description: The files or folders to check, one on each line, from the top of the workspace.
    default: .
  since:
    description: >-
      Report only what is new since this git revision. Default: a pull request's base. If it is
      empty, every finding is reported.
    default: ${{ github.event.pull_request.base.sha }}
  fail-on:
    description: The least level that fails the step. One of error, warning and never.
    default: error
  args:
    description: Further arguments for 'borrowcheck check', one on each line.
    default: ""

outputs:
  sarif:
    description: The path of the SARIF report.
    value: ${{ steps.check.outputs.sarif }}
  html:
    description: The path of the HTML report.
    value: ${{ steps.check.outputs.html }}

runs:
  using: composite
  steps:
    # Inputs reach the scripts as variables, so that no text in them is run.
    - name: Fetch the revision to compare with
      id: base
      if: inputs.since != ''
      shell: bash
      env:
        SINCE: ${{ inputs.since }}
      run: |
        if git rev-parse --quiet --verify --end-of-options "$SINCE^{commit}" >/dev/null; then
          revision=$SINCE
        else
          depth=()
          [[ $(git rev-parse --is-shallow-repository) == false ]] || depth=(--depth=1)
          git fetch --quiet --no-tags "${depth[@]}" -- origin "${SINCE#origin/}"
          revision=$(git rev-parse FETCH_HEAD)
        fi
        echo "revision=$revision" >>"$GITHUB_OUTPUT"

    - name: Check
      id: check
      shell: bash
      env:
        PATHS: ${{ inputs.path }}
        REVISION: ${{ steps.base.outputs.revision }}
        FAIL_ON: ${{ inputs.fail-on }}
        ARGS: ${{ inputs.args }}
      run: |
        reports=$(mktemp -d "$RUNNER_TEMP/borrowcheck.XXXXXX")
        {
          echo "sarif=$reports/borrowcheck.sarif"
          echo "html=$reports/borrowcheck.html"
        } >>"$GITHUB_OUTPUT"
        printf '%s\n' "$ARGS" "$PATHS" >"$reports/arguments"
        "$GITHUB_ACTION_PATH/borrowcheck" check --format=github --fail-on="$FAIL_ON" \
          --sarif="$reports/borrowcheck.sarif" --html="$reports/borrowcheck.html" \
          ${REVISION:+"--since=$REVISION"} "@$reports/arguments"
