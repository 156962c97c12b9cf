# Trace the largest blob through its names, and strip the raw versions by id
url=$(git remote get-url origin)
git clone -q --mirror "$url" ~/purge.git
cd ~/purge.git
git rev-list --objects --all | git cat-file --batch-check='%(objectsize:disk) %(objectname) %(rest)' | sort -n >~/sizes
tail -n 5 ~/sizes
largest=$(tail -n 1 ~/sizes | cut -d ' ' -f 2)
git log --all --oneline --raw --find-object="$largest"
# Its last path has a second raw trace, and then a small file that must stay.
path=$(git log --all -1 --format= --name-only --find-object="$largest")
git log --stat main -- "$path"
second=$(git log --all -1 --format=%H --find-object="$largest")
git rev-parse "$largest" "$second:$path" >~/blobs
git filter-repo --strip-blobs-with-ids ~/blobs --replace-refs delete-no-add
{{land}}
