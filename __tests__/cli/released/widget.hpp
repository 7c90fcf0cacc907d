#pragma once
namespace ui {
class Widget {
 public:
  explicit Widget(int width = 1);
  virtual ~Widget();
  virtual int width() const noexcept;

 private:
  int width_;
};
template <class T>
T larger(T a, T b);
using Id = unsigned;
constexpr int kLimit = 8;
}  // namespace ui
