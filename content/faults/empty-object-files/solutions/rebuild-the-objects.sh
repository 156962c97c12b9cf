# Write the lost objects again from the disk, the staging area and a new clone
cp -a . ../damaged-copy
git fsck || true
find .git/objects -type f -empty -delete
rm .git/refs/heads/{{branch}}
# The reflog ends one commit too early. The dangling commit is the one on top of it.
tail -n 1 .git/logs/refs/heads/{{branch}}
tip=$(git fsck 2>/dev/null | awk '/^dangling commit/ { print $3 }')
git cat-file commit "$tip"
git update-ref refs/heads/{{branch}} "$tip"
# The staging area lists what that commit had, and its new files are on disk.
git diff --cached --name-only "$tip^" | git hash-object -w --stdin-paths
git write-tree
# What is still missing came from the server.
git clone --bare {{url}} ../fresh.git
cp ../fresh.git/objects/pack/pack-* .git/objects/pack/
git fsck
{{land}}
