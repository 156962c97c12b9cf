# Find what leaked with the key, and remove the file under both of its names
url=$(git remote get-url origin)
git clone -q --mirror "$url" ~/purge.git
cd ~/purge.git
key=$(git cat-file --batch-all-objects --batch | grep -aoE 'wren-live-[0-9a-f]+{{key_end}}' | sort -u)
# Read the file that brought the key. It has a second secret.
added=$(git log --all --format=%H -S"$key" | tail -n 1)
git show "$added"
secret=$(git show "$added" | sed -n 's/^+PINGWREN_SIGNING=//p')
git log --all --no-renames --name-only --format= -S"$secret" | sort -u >~/paths
git filter-repo --invert-paths --paths-from-file ~/paths --replace-refs delete-no-add
{{land}}
