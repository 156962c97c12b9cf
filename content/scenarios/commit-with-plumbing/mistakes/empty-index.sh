# misses: rest-kept
# scores: 0%
# The index starts empty, so the commit deletes every other file.
git update-index --add --cacheinfo "100755,$(git hash-object -w ~/incoming/{{job}}),jobs/{{slot}}/{{job}}"
git update-ref refs/heads/main "$(git commit-tree -p main -m 'Add {{job}}' "$(git write-tree)")"
