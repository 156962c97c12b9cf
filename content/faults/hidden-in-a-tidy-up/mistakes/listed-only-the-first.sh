# misses: all-recorded
{{repair}}
echo {{source}} >{{record}}
git commit -am 'Record only where the step came from'
{{land}}
