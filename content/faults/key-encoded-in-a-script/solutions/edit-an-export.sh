# Export only the commits from the leak onwards, mask both forms, and import them again
url=$(git remote get-url origin)
git clone -q --mirror "$url" ~/purge.git
cd ~/purge.git
key=$(git cat-file --batch-all-objects --batch | grep -aoE 'wren-live-[0-9a-f]+{{key_end}}' | sort -u)
added=$(git log --all --format=%H -S"$key" | tail -n 1)
removed=$(git log --all -1 --format=%H -S"$key")
encoded=$(git show --format= "$removed" | grep '^+' | grep -oE '[A-Za-z0-9+/]{40,}=*')
refs=$(git for-each-ref --format='%(refname)' --contains "$added")
git fast-export --reference-excluded-parents $refs "^$added^" >~/history
# The export counts bytes, so each mask has the length of what it hides.
LC_ALL=C sed "s|$key|${key//?/X}|g; s|$encoded|${encoded//?/X}|g" ~/history | git fast-import --quiet --force
{{land}}
