# Take the loop from the first release
sed -i 's/^  sum=.*/  sum=$((sum + price))/' total
git commit -am 'Add up every item'
{{land}}
