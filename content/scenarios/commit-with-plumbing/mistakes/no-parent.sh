# misses: one-commit
# scores: 0%
git read-tree main
git update-index --add --cacheinfo "100755,$(git hash-object -w ~/incoming/{{job}}),jobs/{{slot}}/{{job}}"
git update-ref refs/heads/main "$(git commit-tree -m 'Add {{job}}' "$(git write-tree)")"
