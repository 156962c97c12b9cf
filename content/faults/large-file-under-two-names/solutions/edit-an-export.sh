# Leave the large blobs of the same kind as the largest out of an export, and import it again
url=$(git remote get-url origin)
git clone -q --mirror "$url" ~/purge.git
cd ~/purge.git
git rev-list --objects --all | git cat-file --batch-check='%(objectsize:disk) %(objectname) %(rest)' | sort -n >~/sizes
kind=$(tail -n 1 ~/sizes | sed 's/.*\.//')
grep "\.$kind$" ~/sizes | awk '$1 > 100000 { print $2 }' >~/blobs
git fast-export --all --no-data | grep -vFf ~/blobs >~/history
git fast-import --quiet --force <~/history
{{land}}
