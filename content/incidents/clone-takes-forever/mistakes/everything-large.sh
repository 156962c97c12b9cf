# misses: main-kept
url=$(git remote get-url origin)
git filter-repo --force --strip-blobs-bigger-than 30K --refs main
git push --force "$url" main
