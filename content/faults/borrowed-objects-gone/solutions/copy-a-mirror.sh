# Stop borrowing, and copy the objects from a mirror of the server
git fsck 2>&1 | sed -n 1,5p
cat .git/objects/info/alternates
rm .git/objects/info/alternates
# One branch began at a commit that no branch on the server has now. Another ref does, so take every ref.
cat .git/logs/refs/heads/{{second_branch}}
git ls-remote {{url}}
git clone --mirror {{url}} ../mirror.git
cp ../mirror.git/objects/pack/pack-* .git/objects/pack/
git fsck
{{land}}
