# misses: rest-unchanged
git checkout {{last_tag}} -- {{capacity_file}}
git commit -m 'Go back to the old settings of {{capacity_app}}'
{{land}}
