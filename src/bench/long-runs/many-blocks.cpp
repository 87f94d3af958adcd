// A third of a million blocks stay alive.
struct Node { Node* next; };
Node* head;
int main() {
  for (int i = 0; i < 340000; i++) head = new Node{head};
}
