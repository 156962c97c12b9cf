# misses: feature-whole
git merge --no-edit {{second_merge}}^2
{{land}}
