# Compare each commit of the tidy-up with its parent, ignoring spaces and order
first=$(git blame -w -l -s {{workflow}} | grep {{host}} | cut -c 1-40)
git show -w "$first"
# It claims to change only layout. So do the commits after it.
claim=$(git log -1 --format=%b "$first")
lines() { git show "$1" | awk '{ $1 = $1; print }' | sort; }
mkdir -p "$(dirname {{record}})"
for commit in $(git rev-list --fixed-strings --grep="$claim" "$first..main"); do
  for file in $(git diff --name-only "$commit^" "$commit"); do
    comm -13 <(lines "$commit^:$file") <(lines "$commit:$file") >/tmp/added
    comm -23 <(lines "$commit^:$file") <(lines "$commit:$file") >/tmp/removed
    [ -s /tmp/added ] || [ -s /tmp/removed ] || continue
    # Take out the lines that it added, and put back those that it removed.
    awk 'FILENAME == ARGV[1] { added[$0]; next } { line = $0; $1 = $1 } !($0 in added) { print line }' /tmp/added "$file" >/tmp/kept
    cat /tmp/kept /tmp/removed >"$file"
    echo "$commit $file" >>{{record}}
  done
done
sed -i '/{{host}}/d' {{workflow}}
echo "$first {{workflow}}" >>{{record}}
git add -A
git commit -m 'Undo the changes that were hidden in a tidy-up'
# One more branch has those commits.
branch=$(git branch -r --contains "$first" --format='%(refname:lstrip=3)' | grep -vx -e main -e HEAD)
git switch "$branch"
git merge --no-edit main
git switch main
{{land}}
