# Leave the large blobs that main no longer has out of an export, and import it again
url=$(git remote get-url origin)
git clone -q --mirror "$url" ~/purge.git
cd ~/purge.git
git rev-list --objects --all | git cat-file --batch-check='%(objectsize:disk) %(objectname) %(rest)' | sort -n >~/sizes
git ls-tree -r main | awk '{ print $3 }' >~/current
awk '$1 > 100000 { print $2 }' ~/sizes | grep -vFf ~/current >~/blobs
git fast-export --all --no-data | grep -vFf ~/blobs >~/history
git fast-import --quiet --force <~/history
{{land}}
