# Copy what is sound into a new clone's .git, and rebuild the last commit's files there
mv .git ../damaged.git
git clone --no-checkout {{url}} ../fresh
mv ../fresh/.git .git
find ../damaged.git/objects -type f -empty -delete
cp -Rn ../damaged.git/objects .git/ || true
cp ../damaged.git/refs/stash .git/refs/
cp ../damaged.git/logs/refs/stash .git/logs/refs/
git branch {{second_branch}} "$(cat ../damaged.git/refs/heads/{{second_branch}})"
# Of the commits that nothing reaches, the newest is the one made just before the crash.
lost=$(git fsck 2>/dev/null | awk '/^dangling commit/ { print $3 }')
tip=$(git rev-list --no-walk $lost | sed -n 1p)
git read-tree "$tip^"
git add --all -- . ':!{{edit_path}}' ':!{{scratch_file}}'
git write-tree
git branch {{branch}} "$tip"
git symbolic-ref HEAD refs/heads/{{branch}}
git fsck
{{land}}
