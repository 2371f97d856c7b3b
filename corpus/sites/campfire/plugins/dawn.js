// The sun comes up when the story is won.
function dawn() {
  document.body.classList.add('dawn');
}
