# shellcheck shell=bash
# Runs the jobs that `JOBS` names, each of which is a function `job_NAME`, and reports on them.

# The status of a job that lacks something which it needs.
CANNOT_RUN=77

step() {
    printf '\n== %s\n' "$*"
    "$@"
}

cannot_run() {
    echo "CANNOT RUN: $*" >&2
    exit "$CANNOT_RUN"
}

# Runs a command that must fail, and print the message.
fails_with() {
    local message=$1 output
    if output=$("${@:2}" 2>&1); then
        echo "error: the command succeeded" >&2
        return 1
    fi
    echo "$output"
    grep --quiet "$message" <<<"$output"
}

is_among() {
    [[ " ${*:2} " == *" $1 "* ]]
}

# Runs the named jobs, or else all. A job that fails does not stop the others.
run_jobs() {
    if [ "${1-}" = --list ]; then
        printf '%s\n' "${JOBS[@]}"
        return
    fi
    local job skip=${SKIP-} start status verdict report="" result=0
    local -a wanted=("$@")
    [ $# -gt 0 ] || wanted=("${JOBS[@]}")
    skip=${skip//,/ }
    for job in "${wanted[@]}" $skip; do
        if ! is_among "$job" "${JOBS[@]}"; then
            echo "error: no job is named \`$job\`; the jobs are: ${JOBS[*]}" >&2
            return 2
        fi
    done

    for job in "${wanted[@]}"; do
        start=$SECONDS
        if is_among "$job" "$skip"; then
            verdict="skipped, as SKIP asks"
        else
            printf '\n==== %s\n' "$job"
            # As the operand of `if` or `||`, a job would run on after a failed command.
            set +e
            (set -e; need_rust; "job_${job//-/_}")
            status=$?
            set -e
            if [ $status = 0 ]; then
                verdict=passed
            elif [ $status != $CANNOT_RUN ]; then
                verdict=FAILED result=1
            elif [ "${CI-}" = true ]; then
                verdict="FAILED, as it cannot run; SKIP=$job leaves it out" result=1
            else
                verdict="NOT CHECKED, as it cannot run"
            fi
        fi
        report+=$(printf '\n%-12s %4d s  %s' "$job" $((SECONDS - start)) "$verdict")
    done
    echo "$report"
    return $result
}
