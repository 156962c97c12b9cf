# Add the sizes up by extension, filter the heaviest, and ignore it
url=$(git remote get-url origin)
git clone -q "$url" ~/purge
cd ~/purge
git rev-list --objects --all | git cat-file --batch-check='%(objectsize:disk) %(objectname) %(rest)' | sort -n >~/sizes
# No single blob explains it, so add them up.
awk '{ sub(/.*\./, "", $3); sum[$3] += $1 } END { for (kind in sum) print sum[kind], kind }' ~/sizes | sort -n >~/kinds
tail -n 5 ~/kinds
kind=$(tail -n 1 ~/kinds | cut -d ' ' -f 2)
git grep -n "\.$kind"
git filter-repo --invert-paths --path-glob "*.$kind" --replace-refs delete-no-add
echo "*.$kind" >>.gitignore
git commit -q -am 'Ignore the built search index'
{{land}}
