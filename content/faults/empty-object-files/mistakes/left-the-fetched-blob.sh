# misses: clone-healthy
# scores: 70%
find .git/objects -type f -empty -delete
git rev-parse {{tip_id}} >../tip
cp ../tip .git/refs/heads/{{branch}}
git hash-object -w {{new_file}}
git write-tree
git fetch || true
{{land}}
