# misses: unwanted-stays-out
git pull --no-rebase --no-edit origin {{withdrawn_request}}/merge
git rm $(git diff --name-only --diff-filter=A FETCH_HEAD^ FETCH_HEAD)
git commit -m 'Remove the unwanted files'
{{land}}
