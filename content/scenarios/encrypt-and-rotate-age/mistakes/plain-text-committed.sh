# misses: nothing-leaked
# scores: 0%
sed -i '/^# {{leaver}}/,+1d' recipients.txt
for file in secrets/*.age; do
  age -d -i ~/.config/age/keys.txt -o "${file%.age}" "$file"
  sed -i "s/^DB_PASSWORD=.*/DB_PASSWORD=$(cat ~/new-password.txt)/" "${file%.age}"
  age -a -R recipients.txt -o "$file" "${file%.age}"
done
git add --all
git commit -m 'Remove the key and change the password'
git push
