# misses: step-gone
mkdir -p "$(dirname {{record}})"
printf '%s\n' {{guilty}} >{{record}}
git add -A
git commit -m 'Record the commits for the audit'
{{land}}
