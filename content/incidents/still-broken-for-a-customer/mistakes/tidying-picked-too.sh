# misses: no-tidying
{{repair}}
{{land}}
git cherry-pick origin/main^2
git push origin {{line}}
