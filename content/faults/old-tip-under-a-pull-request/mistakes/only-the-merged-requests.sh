# misses: everything-back
# scores: 20%
git pull --no-rebase --no-edit origin {{second_request}}/head
{{land}}
