vary kind psd xcf kra afphoto
vary poster harvest-fair spring-market winter-tasting

# A stand-in for artwork: a title, then bytes that do not compress, the same for the same number.
artwork() {
  mkdir -p "${1%/*}"
  {
    printf '%s\0' "$2"
    LC_ALL=C awk -v x="$3" 'BEGIN { for (i = 0; i < 50000; i++) { x = x * 16807 % 2147483647; printf "%c", x % 255 + 1 } }'
  } >"$1"
}

repo cider-press
as 'Tamsin Rowe'
write README.md '# cider-press' '' 'The shop website, and the artwork for it.'
write site/index.html '<h1>Rowe &amp; Daughters</h1>' '<p>Cider pressed on the farm since 1962.</p>'
commit 'Add the shop front'
as 'Luis Ortega'
artwork "design/logo.$kind" 'Logo, layered' 11
write design/palette.txt 'russet #80461b' 'leaf   #4f7942'
commit 'Add the logo and its palette'
remote origin
# A bare repository keeps no reflog unless asked, and only that shows a push that was overwritten.
git -C ~/remotes/origin.git config core.logAllRefUpdates true
git push -q -u origin main
mark before

artwork "design/bottle-label.$kind" 'Bottle label, layered' 23
artwork "design/posters/$poster.$kind" 'Poster, layered' 37

(
  scratch
  for file in design/*."$kind" design/posters/*."$kind"; do
    read -r sum _ < <(sha256sum "$file")
    size=$(($(wc -c <"$file")))
    write "$file" 'version https://git-lfs.github.com/spec/v1' "oid sha256:$sum" "size $size"
  done
  commit 'Pointers'
  mark pointers
)
