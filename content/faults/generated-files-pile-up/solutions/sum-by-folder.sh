# Find the heaviest folder, leave its binary files out of an export, and give it an ignore file
url=$(git remote get-url origin)
git clone -q --mirror "$url" ~/purge.git
cd ~/purge.git
git rev-list --objects --all | git cat-file --batch-check='%(objectsize:disk) %(objectname) %(rest)' | sort -n >~/sizes
folder=$(awk 'sub(/\/[^\/]*$/, "", $3) { sum[$3] += $1 } END { for (name in sum) print sum[name], name }' ~/sizes | sort -n | tail -n 1 | cut -d ' ' -f 2)
git log --all --no-renames --format= --numstat -- "$folder" | awk '$1 == "-" { print $3 }' | sort -u >~/built
git fast-export --all --no-data | grep -vFf ~/built >~/history
git fast-import --quiet --force <~/history
git worktree add -q ~/tip main
cd ~/tip
sed 's/.*\./*./' ~/built | sort -u >"$folder/.gitignore"
git add "$folder"
git commit -q -m 'Keep the built index out of Git'
{{land}}
