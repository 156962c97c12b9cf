# misses: rest-gone
sed -i '/{{host}}/d' {{workflow}}
mkdir -p "$(dirname {{record}})"
echo {{source}} >{{record}}
git add -A
git commit -m 'Remove the step that the audit found'
{{land}}
