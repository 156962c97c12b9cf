# misses: unwanted-stays-out
git pull --no-rebase --no-edit origin {{withdrawn_request}}/merge
{{land}}
