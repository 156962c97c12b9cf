# misses: job-added
# scores: 0%
# Adds a second entry named jobs to the root, and leaves the first in place.
folder=$(printf '100755 blob %s\t{{job}}\n' "$(git hash-object -w ~/incoming/{{job}})" | git mktree)
jobs=$(printf '040000 tree %s\t{{slot}}\n' "$folder" | git mktree)
root=$({ git ls-tree main; printf '040000 tree %s\tjobs\n' "$jobs"; } | git mktree)
git update-ref refs/heads/main "$(git commit-tree -p main -m 'Add {{job}}' "$root")"
