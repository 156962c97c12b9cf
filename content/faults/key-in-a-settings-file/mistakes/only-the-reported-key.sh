# misses: signing-secret-gone
# scores: 70%
url=$(git remote get-url origin)
git clone -q --mirror "$url" ~/purge.git
cd ~/purge.git
key=$(git cat-file --batch-all-objects --batch | grep -aoE 'wren-live-[0-9a-f]+{{key_end}}' | sort -u)
git filter-repo --replace-text <(echo "$key") --replace-message <(echo "$key") --replace-refs delete-no-add
{{land}}
