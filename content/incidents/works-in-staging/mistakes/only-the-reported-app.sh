# misses: other-app-fixed
# scores: 40%
{{repair}}
git checkout origin/main -- {{other_folder}}
git commit --amend --no-edit
{{land}}
