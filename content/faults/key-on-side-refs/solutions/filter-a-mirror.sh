# Search every ref in a mirror, remove the binary file, and redact the note
git ls-remote origin
url=$(git remote get-url origin)
git clone -q --mirror "$url" ~/purge.git
cd ~/purge.git
key=$(git cat-file --batch-all-objects --batch | grep -aoE 'wren-live-[0-9a-f]+{{key_end}}' | sort -u)
git log --all --source --oneline --stat -S"$key"
# Replacing text skips binary files, for which --numstat counts no lines.
binary=$(git log --all --format= --numstat -S"$key" | awk '$1 == "-" { print $3 }' | sort -u)
echo "$key==>REDACTED" >~/rules
git filter-repo --invert-paths --path "$binary" --replace-text ~/rules --replace-refs delete-no-add
{{land}}
