# Delete the tag that names a blob, and filter the one branch
url=$(git remote get-url origin)
git clone -q --mirror "$url" ~/purge.git
cd ~/purge.git
git rev-list --objects --all | git cat-file --batch-check='%(objectsize:disk) %(objectname) %(rest)' | sort -n >~/sizes
tail -n 5 ~/sizes
# The largest blob has no path. A tag names it.
largest=$(tail -n 1 ~/sizes | cut -d ' ' -f 2)
tag=$(git tag --points-at "$largest")
git tag -n9 "$tag"
git tag -d "$tag"
# The next two are recordings, which stay. The fourth is on a side branch.
path=$(tail -n 4 ~/sizes | awk 'NR == 1 { print $3 }')
added=$(git log --all --format=%H --diff-filter=A -- "$path")
branch=$(git branch --format='%(refname:short)' --contains "$added")
git filter-repo --force --invert-paths --path "$path" --refs "main..$branch"
{{land}}
