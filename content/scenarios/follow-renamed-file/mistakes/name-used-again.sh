# misses: first-tagged
# scores: 0%
# Finds the original name, but takes the unrelated file that has it now.
git tag first-version "$(git log -1 --diff-filter=A --format=%H -- {{first_name}})"
