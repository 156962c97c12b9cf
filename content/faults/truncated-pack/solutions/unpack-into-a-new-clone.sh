# Unpack the damaged pack into a new clone, make the refs again there, and swap the two
git clone {{url}} ../fresh
cd ../fresh
old=../{{project}}
cat "$old"/.git/objects/pack/*.pack | git unpack-objects -r || true
for name in {{branch}} {{second_branch}}; do
  git branch "$name" "$(awk -v ref="refs/heads/$name" '$2 == ref { print $1 }' "$old/.git/packed-refs")"
done
for entry in $(cut -d ' ' -f 2 "$old/.git/logs/refs/stash"); do git stash store -m Rescued "$entry"; done
git switch {{branch}}
cp "$old/{{edit_path}}" {{edit_path}}
cp "$old/{{scratch_file}}" .
cd ..
mv {{project}} damaged
mv fresh {{project}}
cd {{project}}
git fsck
{{land}}
