# Borrow from a new clone for a moment, fetch the one missing ref, and repack
git clone --bare {{url}} ../fresh.git
echo ../../../fresh.git/objects >.git/objects/info/alternates
missing=$(git fsck 2>/dev/null | awk '/^missing commit/ { print $3 }')
ref=$(git ls-remote origin | awk -v id="$missing" '$1 == id { print $2 }')
git -C ../fresh.git fetch origin "$ref:refs/heads/rescued"
git repack -a -d
rm .git/objects/info/alternates
git fsck
{{land}}
