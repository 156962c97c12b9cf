# misses: second-pushed
# scores: 80%
{{repair}}
git branch --force {{second_branch}} "$(awk '/\tcommit/ { id = $2 } END { print id }' .git/logs/refs/heads/{{second_branch}})"
{{land}}
