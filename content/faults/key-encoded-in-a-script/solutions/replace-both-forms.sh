# Replace the key and its encoded form, in files and in messages
url=$(git remote get-url origin)
git clone -q --mirror "$url" ~/purge.git
cd ~/purge.git
key=$(git cat-file --batch-all-objects --batch | grep -aoE 'wren-live-[0-9a-f]+{{key_end}}' | sort -u)
# The commit that removed the key only encoded it. Two messages have it as well.
git log --all -p -S"$key"
git log --all --oneline --grep="$key"
git tag -n99 | grep "$key"
encoded=$(printf %s "$key" | base64)
printf '%s==>REDACTED\n' "$key" "$encoded" >~/rules
git filter-repo --replace-text ~/rules --replace-message ~/rules --replace-refs delete-no-add
{{land}}
