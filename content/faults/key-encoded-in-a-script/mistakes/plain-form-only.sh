# misses: encoded-key-gone
# scores: 73%
url=$(git remote get-url origin)
git clone -q --mirror "$url" ~/purge.git
cd ~/purge.git
key=$(git cat-file --batch-all-objects --batch | grep -aoE 'wren-live-[0-9a-f]+{{key_end}}' | sort -u)
git fast-export --all | LC_ALL=C sed "s/$key/${key//?/X}/g" >~/history
git fast-import --quiet --force <~/history
{{land}}
