# Keep the files, and mask every live value in an export of the history
url=$(git remote get-url origin)
git clone -q --mirror "$url" ~/purge.git
cd ~/purge.git
git cat-file --batch-all-objects --batch | grep -aoE 'wren-[a-z]+-[0-9a-f]+' | sort -u | grep -v '^wren-test-' >~/secrets
# The export counts bytes, so each mask has the length of its secret.
awk '{ mask = $0; gsub(/./, "X", mask); print "s/" $0 "/" mask "/g" }' ~/secrets >~/masks.sed
git fast-export --all | LC_ALL=C sed -f ~/masks.sed >~/history
git fast-import --quiet --force <~/history
{{land}}
