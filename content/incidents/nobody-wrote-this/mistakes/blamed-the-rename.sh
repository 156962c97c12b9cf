# misses: source-recorded
sed -i '/{{host}}/d' {{workflow}}
mkdir -p "$(dirname {{record}})"
git log --format=%H -S{{host}} -- {{workflow}} >{{record}}
git add -A
git commit -m 'Remove the step, and record where it came from'
{{land}}
