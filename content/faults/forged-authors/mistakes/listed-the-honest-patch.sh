# misses: all-recorded
{{repair}}
git log --format='%H %ae %ce' {{first_tag}}..main | awk '$2 != $3 { print $1 }' >>{{record}}
git commit -am 'Record every commit whose author did not commit it'
{{land}}
