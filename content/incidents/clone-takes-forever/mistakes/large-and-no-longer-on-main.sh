# misses: main-kept
git ls-tree -r main | awk '{ print $3 }' >~/current
git rev-list --objects main | git cat-file --batch-check='%(objectsize) %(objectname) %(rest)' >~/sizes
awk '$1 > 30000 { print $2 }' ~/sizes | grep -vFf ~/current >~/blobs
git fast-export --no-data main | grep -vFf ~/blobs >~/history
git fast-import --quiet --force <~/history
git push --force origin main
