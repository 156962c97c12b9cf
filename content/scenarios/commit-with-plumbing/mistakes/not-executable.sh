# misses: well-recorded
# scores: 60%
git read-tree main
git update-index --add --cacheinfo "100644,$(git hash-object -w ~/incoming/{{job}}),jobs/{{slot}}/{{job}}"
git update-ref refs/heads/main "$(git commit-tree -p main -m 'Add {{job}}' "$(git write-tree)")"
